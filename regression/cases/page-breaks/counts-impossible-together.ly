\version "2.24.0"
\header { texidoc = "Three bars cannot make two pages of two systems, and a warning says so." }
\paper { % expect warning: could not satisfy systems-per-page and page-count
  #(set-paper-size "a8") indent = 0
  systems-per-page = 2 page-count = 2
}
{ g'1 a' b' }
