\version "2.24.0"
\header {
  texidoc = "The signs of hi-hats stand over their own heads, in chords and with stems down."
}
\new DrumStaff \drummode { <hho bd>4 <hhc sn hhp>8 hhho \stemDown <hho bd>4 hhc }
