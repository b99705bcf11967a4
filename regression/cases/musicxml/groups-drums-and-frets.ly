\version "2.24.0"
\header {
  texidoc = "Nested groups, drums, tablature, shaped heads, figures and words above a staff are
    written as MusicXML."
}
% also write: musicxml
\new StaffGroup <<
  \new ChoirStaff <<
    \new Staff = "high" \new Voice = "soprano" { \aikenHeads c''4 d'' g'' b' |
      \xNote a'2 <g' d''\harmonic> }
    \new Lyrics \with { alignAboveContext = "high" } \lyricsto "soprano"
      { a -- bove the staff it stands }
    \new Staff { \clef bass c2 g, | c1 }
    \figures { s4 <6 4>4 <5 3+>2 | <7->4 <6>2. }
  >>
  \new DrumStaff \drummode { << { hh8 hh hh hho cymc2 } \\ { bd4 sn bd sn } >> | tomh4 toml r2 }
  \new TabStaff { <e, b,>4 a\4 e'\1( fis'\1) | g2~ g }
  \new Staff { \new Voice { e'2\3 <g'\2 c''\1> } \new Voice { a'1 } }
>>
