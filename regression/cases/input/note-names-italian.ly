\version "2.24.0"
\header { texidoc = "An old-style language file selects Italian names: a scale of D major." }
\include "italiano.ly"
\relative do' { \key re \major re8 mi fad sol la si dod re }
