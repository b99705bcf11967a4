\version "2.24.0"
\header { texidoc = "A tie joins two spellings of one pitch." }
{ gis'2~ aes' }
