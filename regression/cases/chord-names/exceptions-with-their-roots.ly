\version "2.24.0"
\header {
  texidoc = "A list of exceptions holds the root only if it is not asked to leave it out."
}
sixNine = { <c e g a d'>1-\markup \super "6/9" }
#(for-each
  (lambda (entries) (format #t "~a\n" (length (caar entries))))
  (list (sequential-music-to-chord-exceptions sixNine)
        (sequential-music-to-chord-exceptions sixNine #f)
        (sequential-music-to-chord-exceptions sixNine #t)))
\chords {
  \set chordNameExceptions = #(sequential-music-to-chord-exceptions sixNine #t)
  f1:6.9
}
