\version "2.26.0"
\header { texidoc = "Two QR codes of one width; the second has more error correction, and is denser." }
\markup {
  \hspace #2 \qr-code #12 "https://example.org/parts"
  \override #'(error-correction-level . high) \qr-code #12 "https://example.org/parts"
}
