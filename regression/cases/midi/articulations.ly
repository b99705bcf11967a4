\version "2.24.0"
\header { texidoc = "Staccato and portato shorten a note, and accents strike it harder." }
\score { { c'4-. c'-! c'-_ c'-- c'-> c'-^ c'1-. } \midi { } }
