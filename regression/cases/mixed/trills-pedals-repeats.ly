\version "2.24.0"
\header {
  texidoc = "Trills, pedals, repeats and slurs meet in a few bars of random music."
}
<<
\new GrandStaff <<
\new Staff { \clef treble
  \key ees \major \time 6/8 bes'2.( \bar "||" |
  \repeat volta 2 { \tiny f'8. f'16\startTrillSpan\sustainOn \normalsize f'8\sustainOff f'4\sustainOn g'8) | }
  \alternative { { f'2._( \bar "|." | }
  { bes'8\stopTrillSpan d''4\startTrillSpan\sustainOff bes'8\stopTrillSpan ees''8 d''8) \bar "||" | } }
}
\new Staff { \clef bass
  \key ees \major \time 6/8 aes,4.\sustainOn g,4 \tiny aes,16^(\startTrillSpan c16 |
  \repeat volta 2 { d4.) f4.\sustainOff | }
  \alternative { { d8\stopTrillSpan\sustainOn \normalsize c8\startTrillSpan c8 d4^( ees8\stopTrillSpan | }
  { d2.)\sustainOff | } }
}
>>
>>
% also write: musicxml
