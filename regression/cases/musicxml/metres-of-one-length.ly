\version "2.24.0"
\header { texidoc = "Staves that show different metres of one length each keep their own." }
% also write: musicxml
<<
  \new Staff { \time 3/4 c''4 d'' e'' | f''2. }
  \new Staff { \set Staff.timeSignatureFraction = 6/8 c'4. d' | e'2. }
>>
