\header { title = "Air" composer = "Anon." }
note
