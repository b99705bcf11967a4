\version "2.24.0"
\header { texidoc = "Bends in a row climb and descend by levels." }
\new TabStaff { g'4\^ gis'\^ a'\^ gis'\^ g'1 }
