package session

import "slices"

// Enough for a user to go to and fro among all methods, but not to pile up a large table's answers.
const (
	mostRecentAnswers = 16
	mostRecentBytes   = 4 << 20
)

// recentAnswers holds a slot's good answers, the oldest first. A request names its files and language, so its answer cannot change.
type recentAnswers []recentAnswer

type recentAnswer struct {
	request string
	answer  any
	bytes   int // as JSON
}

func (r recentAnswers) find(request string) (answer any, isKnown bool) {
	at := slices.IndexFunc(r, func(recent recentAnswer) bool { return recent.request == request })
	if at < 0 {
		return nil, false
	}
	return r[at].answer, true
}

func (r *recentAnswers) add(request string, answer any, bytes int) {
	all, allBytes := append(*r, recentAnswer{request, answer, bytes}), 0
	for _, recent := range all {
		allBytes += recent.bytes
	}
	for len(all) > mostRecentAnswers || allBytes > mostRecentBytes {
		allBytes -= all[0].bytes
		all = slices.Delete(all, 0, 1)
	}
	*r = all
}
