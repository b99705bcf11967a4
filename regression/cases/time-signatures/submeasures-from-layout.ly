\version "2.26.0"
\header {
  texidoc = "A time signature of several fractions that the layout names brings its submeasure bar
    lines."
}
\layout {
  \context { \Score timeSignature = #'((2 . 4) (3 . 8)) submeasureBarsEnabled = ##t }
}
{ c''4 d'' e''8 f'' g'' | g''4 f'' e''4. | }
