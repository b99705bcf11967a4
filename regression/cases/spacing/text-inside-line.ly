\version "2.24.0"
\header { texidoc = "A long text at the end of a line moves its note to the left." }
\layout { ragged-right = ##f }
{ g'1 g'2 g'^"a remark that is far wider than the room after its note" }
