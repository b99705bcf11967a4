\version "2.24.0"
\header { texidoc = "An extender runs to the last note of the melisma." }
\relative { g'4( a b c | d2) g, } \addlyrics { long __ day }
