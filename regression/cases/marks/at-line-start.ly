\version "2.24.0"
\header { texidoc = "At the start of a line, a mark follows the key signature or the clef." }
\paper { ragged-right = ##t }
{ \mark \default c''1 \key a \major a' \break \mark \default e'' }
