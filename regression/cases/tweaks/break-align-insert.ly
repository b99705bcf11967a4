\version "2.26.0"
\header { texidoc = "The change of clef stands after the bar line." }
{ \breakAlignInsert #center-visible clef after staff-bar c'1 \clef bass c'1 }
