\version "2.24.0"
\header { texidoc = "Hair, narrow, thin, figure and ideographic spaces stand between the bars." }
\markup \fontsize #6 \concat {
  | \char ##x200a | \char ##x202f | \char ##x2009 | \char ##x2007 | \char ##x3000 |
}
