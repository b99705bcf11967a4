\version "2.24.0"
\header { texidoc = "The variant C clefs mark the same lines as the usual ones." }
{ \clef altovarC c'1 \clef tenorvarC c' \clef baritonevarC c' }
