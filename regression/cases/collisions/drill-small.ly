\version "2.24.0"
\header {
  texidoc = "Notes, chords and rests of two voices meet at close intervals, with and without dots,
    on a small staff."
}
\layout { ragged-right = ##t indent = 0 \context { \Score \omit BarNumber \omit TimeSignature } }
\new Staff \with { \magnifyStaff #5/7 } {
  << { r4. s8 r8. s16 s4 g''8 s4. f''4. s8 } \\ { <ges' b' c''>4 s4 <d'' e'' f''>4. s8 r8. s16 s4
    d''8 s4. } >> \break
  << { <e' b'>2 r4 s4 a'8. s16 s4 <c'' e'' f''>4.. s16 } \\ { a'2 <d' a'>4. s8 <f' a'>1*1/2
    <c'' des'' f''>4 s4 } >> \break
  << { r4. s8 ges'4. s8 <c'' e''>8. s16 s4 e'4.. s16 } \\ { a'4 s4 <e' g' b'>2 aisis''4 s4 b'8. s16
    s4 } >> \break
  << { r2 des''4. s8 <d' g'>8 s4. <c'' g'' b''>2 } \\ { <d' f'>4 s4 <d'' a''>1*1/2 f'4. s8
    <b' c'' d''>4.. s16 } >> \break
  << { g'4. s8 b'1*1/2 <f' a'>4 s4 d'1*1/2 } \\ { e'4 s4 <d'' f''>1*1/2 r2 r8 s4. } >> \break
  << { r4.. s16 a'8 s4. b'2 <g' b' f''>4.. s16 } \\ { g''4.. s16 cis''4.. s16 <dis'' f'' g''>8 s4.
    g'1*1/2 } >> \break
  << { c''8. s16 s4 c'2 <a' c'' f''>1*1/2 <e'' b''>8. s16 s4 } \\ { f'4 s4 a'1*1/2 <b' d''>4 s4
    <d'' f''>4.. s16 } >> \break
  << { <e'' f'' a''>2 e''4. s8 r2 b'4 s4 } \\ { f''4.. s16 d''4. s8 e'4.. s16 f''8. s16 s4 } >>
    \break
  << { <d'' g''>4. s8 <b' c''>8 s4. r8 s4. b'8 s4. } \\ { <c'' d'' g''>4. s8 <d'' eis'' a''>1*1/2
    d'4. s8 g'2 } >> \break
  << { b'4.. s16 r2 <d'' f'' b''>1*1/2 e'4 s4 } \\ { e''8. s16 s4 g''8. s16 s4 b'4 s4
    <f' b' c''>1*1/2 } >> \break
}
