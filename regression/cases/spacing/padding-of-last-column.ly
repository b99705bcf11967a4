\version "2.24.0"
\header { texidoc = "The padding of the last column of a section holds between all its columns." }
\layout { \context { \Score \override SpacingSpanner.packed-spacing = ##t } }
{ g'8 gis' ges' g' a'2 \once \override Score.NonMusicalPaperColumn.padding = #1.5 }
{ \once \override Score.PaperColumn.padding = #1.5 g'8 gis' ges' g' a'2 }
