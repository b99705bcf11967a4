\version "2.24.0"
\header { texidoc = "Naturals and the new key end the line; the next shows only the key." }
\paper { ragged-right = ##t }
{ \key aes \major c''1 \break \key e \minor b' \break g' }
