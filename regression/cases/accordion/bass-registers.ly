\version "2.24.0"
\header { texidoc = "Standard and free bass symbols." }
#(use-modules (lily accreg))
\markup { \stdBass "Soft Bass" \stdBassIV "Tenor" \stdBassV "Alto" \freeBass "10" }
