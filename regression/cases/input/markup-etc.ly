\version "2.24.0"
\header { texidoc = "An unfinished markup becomes a command: a bold word in a box." }
\markup stamp = \markup \box \bold \etc
{ a'1^\markup \stamp Coda }
