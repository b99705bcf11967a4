\version "2.24.0"
\header { texidoc = "A line may break at a bar that starts with grace notes." }
\relative { \repeat unfold 12 { \grace b'8 a4 f g e } }
