\version "2.24.0"
\header { texidoc = "\\key \\default shows the key in force once more." }
{ \key bes \major d''1 \key \default f'' }
