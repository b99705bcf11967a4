\version "2.24.0"
\header { texidoc = "An extender goes on after a line break." }
\relative { g'2( a | \break b c) | d1 } \addlyrics { long __ day }
