\version "2.24.0"
\header { texidoc = "Middle C lies on the line that each C clef marks." }
{ \clef soprano c'1 \clef mezzosoprano c' \clef alto c' \clef tenor c' \clef baritone c' }
