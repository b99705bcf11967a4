\version "2.24.0"
\header {
  texidoc = "A part states its transposition in steps, semitones and octaves, and again when it
    returns to concert pitch."
}
% also write: musicxml
<<
  \new Staff { \transposition bes, c''1 \transposition c' c'' \transposition ees'' c'' }
  \new Staff { c''1 \transposition f c'' \transposition c,, c'' }
>>
