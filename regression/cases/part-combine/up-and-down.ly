\version "2.24.0"
\header { texidoc = "Four parts share a staff: two with stems up, and two with stems down." }
\new Staff <<
  \partCombineUp { g''4 a'' g''2 } { e''4 f'' e'' d'' }
  \\
  \partCombineDown { g'4 f' g'2 } { c'4 d' e'2 }
>>
