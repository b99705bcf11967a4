\version "2.24.0"
\header { texidoc = "\\numericTimeSignature shows figures until \\defaultTimeSignature." }
{ \numericTimeSignature \time 2/2 f'1 \time 4/4 g' \defaultTimeSignature \time 4/4 a' }
