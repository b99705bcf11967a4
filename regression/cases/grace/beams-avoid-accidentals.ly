\version "2.24.0"
\header {
  texidoc = "The beam of grace notes keeps clear of accidentals, by a margin as much smaller as
its notes are."
}
\relative c'' {
  \grace { c16[ bes'! c,] } c4 \grace { g16[ fis'! g,] } g4
  \grace { e32[ ees'! d] } c4 \grace { a16[ aes'! ges f] } e4 |
  \grace { d,16[ des'!] } c4 \grace { f,16[ ges'!] } f4
  \grace { c,8[ cis'! d] } e4 \grace { b32[ bes'! a g] } f4 |
  \stemDown \grace { \stemDown c'16[ cis,!] } d4 \grace { \stemDown a'16[ gis,! a] } b4
}
