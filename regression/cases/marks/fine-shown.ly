\version "2.24.0"
\header { texidoc = "With finalFineTextVisibility, the word is shown at the end too." }
{ \set Score.finalFineTextVisibility = ##t e'1 c' \fine }
