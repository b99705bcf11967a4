\version "2.24.0"
\header {
  texidoc = "The serif and sans-serif families set their ligatures, kerning pairs, accents and
    digits."
}
sample = \markup "Office staff flies: AVATAR, Wavy Tÿpe; façade Øre Œuvre ¿qué? 0123456789 (№ 7) — “quoted”"
\markup \fontsize #-2 \column {
  \sample \bold \sample \italic \sample \sans \sample
  \smallCaps "Small Capitals" \number "0123456789+-.," \dynamic "fff sfz mp rfz n"
}
