\version "2.24.0"
\header { texidoc = "A clef change between two long notes does not disturb quicker notes in another staff." }
<< \new Staff { e''8 e'' e'' e'' e'' e'' e'' e'' } \new Staff { c'2 \clef bass c2 } >>
