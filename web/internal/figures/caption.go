package figures

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// methodCaption says what a result counts and what the user has changed. The source line names the method.
func methodCaption(s *session.Session, o engine.Options, result *engine.Result, hasIntervals bool) string {
	sentences := []string{
		s.T("The estimate covers %s.", "核算范围包括%s。", phrase.InProse(result.Covers)), phrase.LeavesOut(s, result.LeavesOut),
		ownFactors(s, result.Factors), ChangedParameters(s, o),
	}
	if !hasIntervals {
		return s.Sentences(sentences...)
	}
	sentences = append(sentences, s.T("The 95 %% intervals come from %s.", "95%% 区间由%s得到。", Technique(s, result)))
	if caveat := s.Method(o.Method).Caveat; slices.Contains(result.Notes, caveat) { // not if own factors have replaced those it is about
		sentences = append(sentences, caveat)
	}
	return s.Sentences(sentences...)
}

func ownFactors(s *session.Session, factors []engine.Factor) string {
	const mostNamed = 6
	var own []string
	for _, f := range factors {
		if session.IsOwn(f) {
			name := strings.TrimPrefix(f.Name, s.T("own: ", "自定义："))
			own = append(own, s.T("%s, %s %s", "%s %s %s", words.Clip(name, 60), words.Exact(f.Value), strings.ReplaceAll(f.Unit, "N2O", "N₂O")))
		}
	}
	switch {
	case own == nil:
		return ""
	case len(own) > mostNamed:
		return s.T("%d own factors are used.", "使用了 %d 个自定义因子。", len(own))
	}
	return s.T("Own factors: %s.", "自定义因子：%s。", strings.Join(own, s.T("; ", "；")))
}

// ChangedParameters says in a sentence how the nitrogen budget departs from its defaults; "" if it does not.
func ChangedParameters(s *session.Session, o engine.Options) string {
	var changes []string
	for _, p := range s.Catalogue.Parameters {
		if value, ok := o.Parameters[p.ID]; ok {
			changes = append(changes, s.T("%s %s instead of %s (%s)", "%[4]s由 %[3]s 改为 %[1]s %[2]s", words.Exact(value), p.Unit, words.Exact(p.Default), words.Uncapitalised(p.Name)))
		}
	}
	if changes == nil {
		return ""
	}
	return s.T("The nitrogen budget used %s.", "氮投入核算中，%s。", s.And(changes))
}

// Technique names, for a sentence, the way in which a result's intervals were obtained.
func Technique(s *session.Session, result *engine.Result) string {
	if result.Uncertainty != "montecarlo" {
		return s.T("first-order error propagation", "一阶误差传递")
	}
	var seed int64
	if result.Seed != nil {
		seed = *result.Seed
	}
	return s.T("%s Monte Carlo draws (seed %d)", " %s 次蒙特卡洛抽样（随机种子 %d）", words.Count(result.Draws), seed)
}
