\version "2.24.0"
\header {
  texidoc = "Text is set in serif, sans-serif and monospaced faces; normal-text returns to plain
    serif."
}
\markup { Viola \sans { Viola \roman Viola } \typewriter { Viola \bold \normal-text Viola } }
