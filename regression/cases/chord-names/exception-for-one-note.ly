\version "2.24.0"
\header { texidoc = "A single note can be given a name of its own among the exceptions." }
\new ChordNames \with {
  chordNameExceptions = #(sequential-music-to-chord-exceptions #{ { <c>1-"bass" } #} #t)
} { <d'>1 <d' fis' a'> }
