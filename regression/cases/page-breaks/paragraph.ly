\version "2.24.0"
\header { texidoc = "A long paragraph runs on from one page to the next." }
\paper {
  #(set-paper-size "a8")
}
\markuplist \justified-lines {
  Take the repeat softly and a little slower, as if the tune were heard from across the water.
  Take the repeat softly and a little slower, as if the tune were heard from across the water.
  Take the repeat softly and a little slower, as if the tune were heard from across the water.
  Take the repeat softly and a little slower, as if the tune were heard from across the water.
}
