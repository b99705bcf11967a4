\version "2.24.0"
\header { texidoc = "\\melisma holds a syllable without a slur." }
\relative { g'4\melisma a b\melismaEnd c } \addlyrics { sing __ on }
