\version "2.24.0"
\header {
  texidoc = "Notes, chords and rests of two voices meet at close intervals, with and without dots."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff {
  << { f''2 d''8. s16 s4 <c'' d''>4 s4 d''4.. s16 } \\ { c''8. s16 s4 <g' c''>8. s16 s4 <d'' g''>4.
    s8 g'4. s8 } >> \break
  << { <a' e''>2 d''4 s4 g''4. s8 c''4.. s16 } \\ { b'4 s4 f''8. s16 s4 b'4. s8 c''4.. s16 } >>
    \break
  << { r8 s4. r2 g'2 f'1*1/2 } \\ { e''4.. s16 b'2 r4 s4 <c' d' e'>2 } >> \break
  << { cis''4 s4 e'1*1/2 f'4. s8 <f' c'' d''>2 } \\ { <a' b'>8 s4. <c' d' fes'>8 s4. b'8. s16 s4 r8
    s4. } >> \break
  << { g'8 s4. <eis' g' b'>1*1/2 <g' c'' d''>8 s4. r4 s4 } \\ { r8 s4. <eis' g'>8 s4. e''2 c'8. s16
    s4 } >> \break
  << { <g' d'' a''>1*1/2 r4.. s16 d''2 <e' b' e''>2 } \\ { <a' e''>8 s4. b'2 g''4.. s16 <f' a' b'>4
    s4 } >> \break
  << { <d'' f''>1*1/2 <f' g'>4. s8 a'4. s8 f''4 s4 } \\ { <d'' f''>8. s16 s4 <f' b'>8. s16 s4 bes'4
    s4 b'4. s8 } >> \break
  << { <e'' f'' g''>4.. s16 r2 <ges' c''>8 s4. g''1*1/2 } \\ { d''1*1/2 d''4. s8 f'4.. s16 g''4. s8
    } >> \break
  << { r4. s8 r8. s16 s4 <c'' g'' d'''>1*1/2 <c'' e''>2 } \\ { b'4 s4 e''4. s8 <c'' g'' d'''>4 s4
    <c'' d'' e''>2 } >> \break
  << { ges''4.. s16 <e' a' c''>4.. s16 <e'' b''>8 s4. <e' b'>4 s4 } \\ { <d'' f''>4. s8 e'2
    <c'' eis''>4. s8 r8 s4. } >> \break
}
