\version "2.24.0"
\header { texidoc = "Only the accidentals that the new key drops are cancelled." }
{ \key b \major b'1 \key d \major d'' \key g \minor g' }
