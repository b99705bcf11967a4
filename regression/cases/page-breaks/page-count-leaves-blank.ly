\version "2.24.0"
\header { texidoc = "A page that could only be filled by very loose lines stays blank." }
\paper { % expect warning: cannot set the music on exactly 2
  #(set-paper-size "a7")
  page-count = 2
}
{ g'4 b' d'' b' | c''1 }
