#include "braidlab.hpp"

#include <cmath>
#include <set>
#include <sstream>
#include <unordered_set>

#include "../../capi/tests/check.h"

using braidlab::Array;
using braidlab::Braid;
using braidlab::DataBraid;
using braidlab::Loop;
using Integers = std::vector<int64_t>;
using Reals = std::vector<double>;

template <class T> static std::string text(const T &value) {
    std::ostringstream out;
    out << value;
    return out.str();
}

static void braids_are_values() {
    const Braid a{1, 2, 1}, b{2, 1, 2}, golden{1, -2};
    CHECK(a == b && a != golden && (a * b.inverse()).is_trivial() && (a * b.inverse()).compact().word().empty());
    CHECK((std::set<Braid>{a, b, golden, Braid()}.size() == 3 && std::unordered_set<Braid>{a, b, golden}.size() == 2));
    CHECK(Braid::named("HalfTwist", {3}) == a && a.n() == 3 && a.writhe() == 3 && a.perm().front() == 3);
    CHECK(std::abs(golden.entropy() - 0.962424) < 1e-5 && std::abs(golden.complexity() - std::log(4)) < 1e-12);
    CHECK((Braid{-2, -1} < Braid({-1, -1}, 3) && !(Braid({-1, -1}, 3) < Braid{-2, -1})));
    const Braid other{-1, 2};
    CHECK(golden * *golden.conjugator(other) == *golden.conjugator(other) * other && !golden.conjugator(a));
}

static void loops_are_exact() {
    const Braid far = Braid{1, -2}.pow(100);
    const Loop start{1, -2};
    CHECK(far.inverse() * (far * start) == start && far * start != start && (far * start).coords().digits().size() > 80);
    CHECK(Braid({1}, 3).loopcoords() == Braid({1}, 3) * Loop::canonical(3, 4) && start.components() == 1 && start.length() == 8);
    const Braid reducible{1, -2, 4};
    const braidlab::TrainTrack track = reducible.train();
    CHECK(track.type == BL_REDUCIBLE && reducible * *track.reducing == *track.reducing);
}

static void paths_warn_and_stream() {
    const double xy[] = {0, 1, 1, 0, 2, 1, 1, 0};
    const Braid open = Braid::from_paths(braidlab::frames(xy, 2, 2));
    CHECK(braidlab::warnings().at(0).first == "braid:colorbraiding:notclosed" && open == Braid{1});
    braidlab::Stream stream(2);
    stream.push(braidlab::frames(xy, 1, 2), {10});
    stream.push(braidlab::frames(xy + 4, 1, 2), {20});
    const braidlab::DataBraid whole(braidlab::frames(xy, 2, 2), {10, 20});
    const braidlab::Crossings plain(braidlab::frames(xy, 2, 2), {10, 20});
    CHECK(plain.word.size() == 1 && plain.word == whole.braid().word());
    CHECK(plain.times == whole.times() && plain.particles == whole.particles());
    CHECK(stream.databraid() == whole && whole.times() == std::vector<double>{15} && stream.ftbe(2) == whole.ftbe(2));
    CHECK((whole.pairs().integers() == std::vector<int64_t>{0, 1}));
    CHECK(whole.trunc(0, 1) * whole == whole && whole.trunc(0, 1) != whole);
}

static void errors_are_exceptions() {
    braidlab::set(BL_MAX_LENGTH, 10);
    try {
        Braid{1}.pow(11);
        CHECK(false);
    } catch (const braidlab::Error &error) {
        CHECK(error.status() == BL_TOO_LARGE && error.id() == "limit:length" && *error.what());
        CHECK((error.details() == braidlab::Error::Details{{"limit", {10}}, {"needed", {11}}}));
    }
}

static void motions_need_no_word() {
    const std::vector<double> rods = braidlab::make<braidlab::Array>(bl_taffy, "4rods").doubles();
    const bl_paths paths = braidlab::frames(rods.data(), 200, 4);
    const braidlab::DataBraid word(paths, {}, 0, true);
    CHECK(braidlab::advect(paths, Loop::canonical(4), 0, BL_BY_MESH) == word.braid() * Loop::canonical(4));
    CHECK(std::abs(braidlab::ftbe(paths, {}, 0, BL_INT_AXIS, BL_BY_MESH) - word.ftbe(199)) < 1e-12);
    braidlab::StretchStream first(4, {9, 0});
    first.push(braidlab::frames(rods.data(), 120, 4));
    braidlab::StretchStream resumed(first.checkpoint());
    resumed.push(braidlab::frames(rods.data() + 120 * 8, 80, 4));
    CHECK(resumed.stretch() == braidlab::stretching(paths, {}, {9, 0}).stretch.back() && resumed.stretch() > 1);
    const braidlab::Rates whole = braidlab::rates(paths, {}, 199, braidlab::automatic, {9, 0});
    CHECK(whole.windows.size() == 1 && whole.windows[0].tracks == 4 && whole.mean == resumed.rate() && whole.used == 1);
}

static void columns_are_loops() {
    const Braid b{1, -2};
    const std::vector<double> first = (b * Loop{1, -2}).coords().doubles(), second = (b * Loop{3, 5}).coords().doubles();
    CHECK((b.act_on_columns({1, 3, -2, 5}, 2) == std::vector<double>{first[0], second[0], first[1], second[1]}));
}

static void everything_prints() {
    CHECK(text(Braid{1, -2}) == "< 1 -2 >" && text(Braid()) == "< e >" && text(Loop{1, -2}) == "(( 1 -2 ))");
    CHECK(text(DataBraid::of(Braid{1, -2}, {0.5, 2})) == "< 1 -2 > at 0.5 2");
    CHECK(text(Array::parse("2").combine(BL_POWER, Array::exact(1, 1, {70}))) == "1180591620717411303424");
    CHECK(text(Braid{1}.matrix(BL_BURAU, {0, 2})) == "(0,-2)" && braidlab::version() == BL_VERSION);
}

static void braids_have_their_algebra() {
    const Braid b{1, 2, -3}, golden{1, -2};
    CHECK((b.subbraid({1, 2, 4}).first == golden && b.subbraid({1, 2, 4}).second.integers() == Integers{0, 2}));
    CHECK((text(golden.tensor(Braid{1})) == "< 1 -2 4 >" && golden.gencount() == Integers{1, 0, 1, 0}));
    CHECK((golden.pow(3).is_pure() && Braid{-1}.winding().doubles().at(1) == -0.5 && b.is_conjugate(Braid{2, -3, 1})));
    CHECK((golden.normal_form().delta == -1 && golden.normal_form().factors == std::vector<Integers>{{2}, {2, 1}}));
    CHECK((golden.matrix(BL_BURAU, -1).doubles() == Reals{1, -1, -1, 2} && golden.matrix(BL_LAWRENCE_KRAMMER).second == 3));
    const Braid trefoil{1, 1, 1};
    CHECK(trefoil.alexander()(2) == 3.0 && trefoil.alexander_at(-2) == 7.0 && trefoil.alexander().combine(BL_ADD, trefoil.alexander(true))(2) == 4.5);
    CHECK(Braid::random(5, 30, 1).length() == 30 && Braid::random(5, 30, 1) != Braid::random(5, 30, 2));
    CHECK(text(golden.cycle(Loop::canonical(3)).product.charpoly()) == "1 -3 1" && text(golden.minpoly()) == "1 -3 1");
    CHECK(std::abs(golden.pass_growth(30).value - golden.entropy_with_loop(1e-9).value) < 1e-8 && golden.entropy_with_loop().last.size() == 4);
    CHECK(std::abs(std::log(std::abs(braidlab::psi_roots(7).at(0))) - Braid::named("Psi", {7}).entropy()) < 1e-6);
    CHECK(std::abs(braidlab::AnnularBraid{golden}.compact().plain().entropy() - std::acosh(3)) < 1e-6);
}

static void braids_and_loops_come_apart() {
    const braidlab::Classification found = Braid{1, -2, 4, 4}.classify();
    CHECK((found.type == BL_REDUCIBLE && found.pieces.size() == 3 && found.pieces[1].strings == Integers{1, 2, 3}));
    CHECK(found.pieces[1].type == BL_PSEUDO_ANOSOV && found.pieces[1].entropy == found.entropy && found.pieces[2].period == 1);
    CHECK((found.curves->split().second.integers() == Integers{1, 1} && Braid{1, 2}.classify().twist == std::pair<int64_t, int64_t>{1, 3}));
    const Loop ring{0, 1}, tangled = Braid{1, -2}.pow(40) * ring;
    CHECK((text(tangled.intersection(ring)) == "46833456696935370" && ring.inside() == Integers{1, 2} && ring.twist() == Braid({1, 1}, 3)));
    CHECK(tangled.relax().first * tangled == tangled.relax().second && tangled.relax().second.length() == 2);
    CHECK((Loop::enumerate({0, 1}, {0, 3}).nested().integers() == Integers{0, 1, 2} && Loop::of(Array::of(1, 2, {0, 1})) == ring));
    CHECK(ring.diagram().punctures.shape().first == 3 && ring.diagram().spacing > 0 && Loop::of(Array::of(1, 2, {0, 1.5})) != ring);
}

static void tracks_become_groups_and_rates() {
    braidlab::Tracks rows;
    for (int k = 0; k < 3000; k++)
        for (int p = 0; p < 12; p++) {
            rows.track.push_back(p), rows.time.push_back(k);
            rows.x.push_back(std::sin(0.01 * (3 + p) * k + p) + 3 * (p % 2)), rows.y.push_back(std::cos(0.013 * (14 - p) * k + 2 * p));
        }
    const braidlab::Aligned aligned = rows.align();
    const bl_paths paths = braidlab::frames(aligned.frames);
    const DataBraid timed(paths, aligned.clock);
    const braidlab::Groups found = timed.coherent();
    CHECK((found.groups.at(1) == Integers{1, 3, 5, 7, 9, 11} && found.strays.empty() && found.loops->coords().shape().first == 2));
    CHECK(timed.series({2999}, 0).ftbe.at(0) == timed.ftbe(2999) && timed.particles().back() % 2 == 1);
    CHECK(rows.largest_moves().first < 0.141 && rows.largest_moves().second > 0.18 && braidlab::closure(paths, BL_PURE).at(1) == rows.x[1]);
    const braidlab::Rates whole = braidlab::rates(rows, 1000, 500);
    const auto windows = braidlab::Windows::over({0, 2999}, 1000, 500);
    CHECK(whole.mean == braidlab::rates(paths, aligned.clock, 1000, 500).mean && windows.ends.shape().first == braidlab::count(whole.windows));
    CHECK(windows.rate(paths, aligned.clock, windows.ends.doubles().at(3)) == whole.windows.at(1).rate);
    CHECK((text(braidlab::text_columns("1;2\n3;4.5\n", ';', 2)) == "1 3 2 4.5" && braidlab::assign(Array::of(2, 2, {5, 1, 1, 5})) == Integers{1, 0}));
}

static void progress_may_cancel_or_throw() {
    const Braid b = Braid::random(9, 100000, 1);
    std::string outcomes;
    for (const bool throws : {false, true}) {
        braidlab::on_progress([throws](double) { return throws ? throw std::logic_error("ours") : true; });
        try {
            b.loopcoords();
        } catch (const braidlab::Error &error) {
            outcomes += error.id();
        } catch (const std::logic_error &error) {
            outcomes += error.what();
        }
    }
    braidlab::on_progress(nullptr);
    CHECK(outcomes == "cancelledours" && b.complexity() > 0);
}

static void a_recording_is_mended_once_for_every_measure() {
    braidlab::Tracks rows;
    const braidlab::Array rods = braidlab::taffy("3rods");
    const std::vector<double> frames = rods.doubles();
    for (int step = 0; step < 200; step++)
        for (int rod = 0; rod < 3; rod++) {
            const bool is_lost = step == 70 && rod == 2;
            rows.track.push_back(rod), rows.time.push_back(step);
            rows.x.push_back(is_lost ? -999 : frames[6 * step + rod]), rows.y.push_back(is_lost ? -999 : frames[6 * step + 3 + rod]);
        }
    const braidlab::Recording mended = braidlab::Recording(rows, {"a", "b", "c"}).mend({{BL_FPS, 199}});
    CHECK(mended.log().size() == 1 && mended.log()[0].first == "tracks:missing" && mended.steps() == 0);
    CHECK(mended.align().first.steps() == 200 && mended.settle().times().back() == 1);
    CHECK(mended.braid() == braidlab::Braid({-2, 1, 1, -2}) && mended.analyze().stretch == mended.ftbe());
    CHECK(std::abs(mended.stretching().stretch.back() - braidlab::stretching(braidlab::frames(rods)).stretch.back()) < 1e-9);
    CHECK(mended.rates().windows.size() == 7);
}

static void a_swelling_crowd_has_an_even_map_and_does_not_mix() {
    std::vector<double> frames;
    for (int step = 0; step <= 16; step++)
        for (double pace : {0.7548776662, 0.5698402910})
            for (int p = 0; p < 40; p++) frames.push_back(std::fmod(pace * p, 1) * std::exp(0.1 * step));
    const braidlab::Recording crowd(braidlab::frames(frames.data(), 17, 40));
    const braidlab::StretchMap map = crowd.stretch_map();
    CHECK(std::abs(map.stretch[7] / map.duration - 0.1) < 1e-9 && map.edges.size() == 2 * map.edge_stretch.size());
    const braidlab::Mixing found = crowd.mixing();
    CHECK(found.verdict == BL_SLOW && std::abs(found.spreading - 0.1) < 1e-9 && found.meaning.find("shear") != std::string::npos);
    CHECK(crowd.coherent(BL_MAP).verdict == BL_TOO_SHORT && crowd.databraid().has_groups() == BL_TOO_SHORT);
}

static void small_braids_go_to_paths_and_back() {
    std::vector<double> two = braidlab::weave(braidlab::Braid({1, 2, 1}));
    const int64_t stride = static_cast<int64_t>(two.size());
    for (double value : braidlab::weave(braidlab::Braid({2, 1, 2}))) two.push_back(value);
    const braidlab::Scenes scenes{braidlab::frames(two.data(), stride / 6, 3), 2, stride};
    const braidlab::Batch batch = braidlab::Batch::of(scenes);
    CHECK(batch.words == std::vector<int32_t>({1, 2, 1, 2, 1, 2}) && batch.classes() == std::vector<int64_t>({0, 0}));
    CHECK(braidlab::winding(scenes)[1] == 0.5);
    braidlab::Stream stream(3);
    stream.push(scenes.first);
    CHECK(braidlab::Stream(stream.save()).crossings() == 3);
}

static void the_trefoil_survives_its_diagram() {
    const braidlab::Link trefoil = braidlab::Link::from_code(braidlab::Link{braidlab::Braid({1, 1, 1})}.code());
    CHECK(trefoil.signature() == -2 && trefoil.determinant().integers().at(0) == 3 && trefoil.components().at(1) == 0);
}

int main() {
    the_trefoil_survives_its_diagram();
    small_braids_go_to_paths_and_back();
    a_swelling_crowd_has_an_even_map_and_does_not_mix();
    a_recording_is_mended_once_for_every_measure();
    columns_are_loops();
    everything_prints();
    braids_have_their_algebra();
    braids_and_loops_come_apart();
    tracks_become_groups_and_rates();
    progress_may_cancel_or_throw();
    braids_are_values();
    loops_are_exact();
    paths_warn_and_stream();
    motions_need_no_word();
    errors_are_exceptions();
    return checks_failed();
}
