\version "2.24.0"
\header { texidoc = "\\relative leaves chord mode alone, and reaches into note mode." }
\relative { c''2 \chordmode { c g } \notemode { g c f } }
