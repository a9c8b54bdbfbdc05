package session

// ShowWorking opens the working of the selected result.
func (s *Session) ShowWorking(where map[string]string) {
	s.Working = where
	s.Reveal("working")
}
