\version "2.24.0"
\header { texidoc = "The new key can be left off the end of the line before." }
\paper { ragged-right = ##t }
{ \set Staff.explicitKeySignatureVisibility = #end-of-line-invisible c''1 \break \key a \major a' }
