\version "2.24.0"
\header {
  texidoc = "A syllable that follows no printed voice goes to a note of its moment, on the staff
    above it if that has one."
}
% also write: musicxml
<<
  \new Staff { e''4 f'' g'' a'' | s1 }
  \new Staff << { c''4 r s d'' | r2 s } \new NullVoice = "sung" { c''4( d'') e'' f'' } >>
  \new Lyrics \lyricsto "sung" { one two three }
  % expect warning: a syllable without a note in MusicXML
  \new Lyrics \lyricmode { a4 b c d e2 f }
>>
