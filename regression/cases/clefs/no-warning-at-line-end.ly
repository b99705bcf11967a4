\version "2.24.0"
\header { texidoc = "With explicitClefVisibility, the new clef shows only on the new line." }
\paper { ragged-right = ##t }
{ \set Staff.explicitClefVisibility = #end-of-line-invisible b'1 \break \clef tenor b }
