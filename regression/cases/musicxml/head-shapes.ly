\version "2.24.0"
\header {
  texidoc = "The shape of a head and its parentheses are written; a hidden note is there, but is
    not printed."
}
% also write: musicxml
{
  \xNote c''4 <e'' a''\harmonic>4 \tweak style #'triangle d'' \parenthesize e'' |
  \once \hideNotes f''4 \once \omit Stem g'' \parenthesize \tweak style #'xcircle a''
  \improvisationOn b' \improvisationOff |
  \aikenHeads c''4 d'' g'' b'' |
}
