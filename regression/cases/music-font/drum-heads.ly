\version "2.24.0"
\header {
  texidoc = "In the default font, crossed and circled heads are as large and dark as LilyPond draws them, and the open sign is a small oval."
}
\new DrumStaff \drummode { hh8 hho cymc4 cymc2 }
