package session

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Answer is the latest good outcome of a question, and the state of the latest question.
type Answer[In, Out any] struct {
	Ready bool // Out holds a result, though perhaps of an earlier question
	Out   Out
	Blob  string // the job's attachment
	// In and Files are what Out answers. Label a result from them, not from the present settings.
	In    In
	Files []project.File

	Pending bool
	Failure string
	// Cancelled says that the Failure is only that the user has stopped the work.
	Cancelled bool
	// HidesRetry is for a failure that would only come again.
	HidesRetry bool
	retry      func()
}

// cancelled is the failure that static/src/engine.ts gives to work that the user has stopped.
const cancelled = "The calculation was cancelled."

type slot struct {
	request string
	unsent  func() // sends the request
	answer  any
	recent  recentAnswers
}

// Ask returns what is known of a job on the inventory's files, and starts the job if the question is new.
// Call it while building a view: the view is built again when the answer comes.
func Ask[In, Out any](s *Session, j job.Job[In, Out], in In) *Answer[In, Out] {
	return AskAbout(s, j.Name, j, s.Project.Inputs(), in)
}

// AskAbout is Ask on any files. A newer question in the same slot replaces the older one.
func AskAbout[In, Out any](s *Session, slotName string, j job.Job[In, Out], files []project.File, in In) *Answer[In, Out] {
	current := s.slots[slotName]
	if current == nil {
		current = &slot{answer: &Answer[In, Out]{}}
		s.slots[slotName] = current
	}
	answer := current.answer.(*Answer[In, Out])
	request := s.request(slotName, j.Name, files, in)
	if string(request) != current.request {
		current.request, current.unsent = string(request), nil
		if earlier, isKnown := current.recent.find(current.request); isKnown {
			*answer = earlier.(Answer[In, Out])
		} else {
			answer.Pending, current.unsent = true, func() { answer.await(s, current, j.IsAside, request) }
		}
		answer.retry = func() { current.request = "" }
	}
	if send := current.unsent; send != nil && (!j.IsAside || !s.AwaitsAnswer()) {
		current.unsent = nil
		send()
	}
	s.waiting = s.waiting || answer.Pending
	return answer
}

// await sends the request, and takes its reply unless a newer question has taken the slot.
func (a *Answer[In, Out]) await(s *Session, current *slot, isAside bool, request []byte) {
	s.send(isAside, request, func(reply Reply) {
		if current.request != string(request) {
			return
		}
		if a.Cancelled = reply.Failure == cancelled; a.Cancelled {
			reply.Failure = s.cancelledText()
		}
		// The browser lets old attachments go, and an aside that came at once would hold up the painting.
		if a.settle(reply, request); a.Failure == "" && a.Blob == "" && !isAside {
			current.recent.add(current.request, *a, len(request)+len(reply.Value))
		}
	})
}

func (s *Session) send(isAside bool, request []byte, done func(Reply)) {
	if isAside {
		s.bridge("jobAside", request, done)
		return
	}
	s.asked++
	s.bridge("job", request, func(reply Reply) {
		s.asked--
		done(reply)
	})
}

func (s *Session) cancelledText() string {
	return s.T("You cancelled the calculation.", "已取消计算。")
}

// AwaitsAnswer reports whether the worker has a question in hand that is not an aside.
func (s *Session) AwaitsAnswer() bool { return s.asked > 0 }

func (a *Answer[In, Out]) settle(reply Reply, request []byte) {
	if a.Pending, a.Failure = false, reply.Failure; a.Failure != "" {
		return
	}
	// The question is decoded from the request, since the settings may have changed in place since.
	var asked struct {
		Files []project.File `json:"files"`
		In    In             `json:"in"`
	}
	var out Out
	for _, err := range []error{json.Unmarshal(request, &asked), json.Unmarshal(reply.Value, &out)} {
		if err != nil {
			a.Failure = err.Error()
			return
		}
	}
	a.Ready, a.Out, a.Blob, a.In, a.Files = true, out, reply.Blob, asked.In, asked.Files
}

func (s *Session) request(slotName, jobName string, files []project.File, in any) []byte {
	encoded, _ := json.Marshal(in) // plain data; the controls admit no NaN
	request, _ := json.Marshal(struct {
		job.Request
		Slot string `json:"slot,omitempty"`
	}{job.Request{Job: jobName, Language: s.Language, Files: files, In: encoded}, slotName})
	return request
}

// Do runs a job once, for a button. A failure is shown.
func Do[In, Out any](s *Session, j job.Job[In, Out], files []project.File, in In, done func(out Out, blob string)) {
	s.Call("job", json.RawMessage(s.request("", j.Name, files, in)), func(reply Reply) {
		var out Out
		if err := json.Unmarshal(reply.Value, &out); err != nil {
			s.Alert(err.Error())
			return
		}
		done(out, reply.Blob)
	})
}

// Save runs a job on the inventory's files and downloads its attachment.
func Save[In, Out any](s *Session, j job.Job[In, Out], in In, fileName string) {
	Do(s, j, s.Project.Inputs(), in, func(_ Out, blob string) {
		s.Call("download", map[string]string{"name": fileName, "blob": blob}, nil)
	})
}

// Blocks shows an answer: its failure if it has one, then what build makes of the last good result, marked as such.
// Remedies stand between the two.
func (a *Answer[In, Out]) Blocks(s *Session, id string, build func() []view.Block, remedies ...view.Block) view.Block {
	result := &view.Group{}
	if a.Ready {
		result.Blocks = build()
	} else if a.Failure == "" {
		result.Blocks = []view.Block{&view.Text{Class: "waiting", Text: s.T("Computing…", "正在计算…")}}
	}
	// Empty groups keep the result's place, and with it the focus and the charts.
	failure, mark := &view.Group{Class: "lead"}, &view.Group{}
	if a.Failure != "" {
		problem := s.Problem(id+"-problem", s.T("This could not be computed", "无法完成计算"), a.Failure)
		if a.Cancelled {
			problem = &view.List{ID: problem.ID, Title: a.Failure}
		}
		if failure.Blocks = []view.Block{problem}; !a.HidesRetry {
			failure.Blocks = append(failure.Blocks, view.Button(id+"-retry", s.T("Try again", "重试"), a.retry).Quiet())
		}
	}
	if a.Failure != "" && a.Ready {
		result.Class, mark.Blocks = "stale", []view.Block{&view.Text{ID: id + "-stale", Class: "stale-mark", Text: s.T(
			"Below is the last good result. It does not reflect the present data and settings.", "以下是上一次成功的结果，并不反映当前的数据和设置。")}}
	}
	return &view.Group{Blocks: slices.Concat([]view.Block{failure}, remedies, []view.Block{mark, result})}
}

// Problem returns an error box with an item for each line of the message.
func (s *Session) Problem(id, title, message string) *view.List {
	return &view.List{ID: id, Title: title, Items: strings.Split(message, "\n"), Alert: true}
}

// Notes returns the engine's notes, or nil if there are none.
func (s *Session) Notes(id string, notes []string) view.Block {
	if len(notes) == 0 {
		return nil
	}
	return &view.List{ID: id, Title: s.T("Notes", "说明"), Items: notes}
}
