\version "2.24.0"
\header { texidoc = "The second note from the top drops an octave; the lowest rises one." }
close = <f' a' c'' e''>1
{ \close \dropNote 2 \close \raiseNote 1 \close }
