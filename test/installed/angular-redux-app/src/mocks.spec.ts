import { DevToolsExtension, NgRedux } from '@angular-redux/store';
import {
  MockDevToolsExtension,
  MockNgRedux,
  MockObservableStore,
  NgReduxTestingModule,
} from '@angular-redux/store/testing';
import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { BoardComponent } from './board.component';
import { PlayerComponent } from './player.component';
import { RoundService } from './round.service';
import { AppState, Player } from './state';

describe('on the mocks', () => {
  beforeEach(() => {
    TestBed.configureTestingModule({
      imports: [NgReduxTestingModule],
      declarations: [BoardComponent, PlayerComponent],
      providers: [RoundService],
    });
    MockNgRedux.reset();
  });

  it('injects them', () => {
    expect(TestBed.inject(NgRedux)).toBe(MockNgRedux.getInstance());
    expect(TestBed.inject(DevToolsExtension)).toBeInstanceOf(MockDevToolsExtension);
  });

  it('shows the stubs of a key, a path and a retyped function', () => {
    const state = { round: 7, players: [{ name: 'Green', score: 3 }] };
    const round: Subject<number> = MockNgRedux.getSelectorStub<AppState, number>('round');
    round.next(state.round);
    MockNgRedux.getSelectorStub(['players']).next(state.players);
    // This parameter shadows `state`, so esbuild gives it another name than the component's has.
    MockNgRedux.getSelectorStub((state: AppState) => Object.keys(state.players).length).next(9);

    const fixture = TestBed.createComponent(BoardComponent);
    fixture.detectChanges();
    expect(fixture.nativeElement.querySelector('h1').textContent).toBe('Round 7: 3 points, 9 players');
    expect(TestBed.inject(RoundService).history).toEqual([7]);
  });

  it('lets a spy see what @dispatch dispatches', () => {
    const spy = spyOn(MockNgRedux.getInstance(), 'dispatch');
    TestBed.inject(RoundService).next();
    expect(spy).toHaveBeenCalledOnceWith({ type: 'NEXT_ROUND' });
  });

  it('stands in for a sub-store', () => {
    const player: MockObservableStore<Player> = MockNgRedux.getSubStore<Player>(['players', 1]);
    player.getSelectorStub('name').next('Green');
    player.getSelectorStub('score').next(3);
    const spy = spyOn(player, 'dispatch');

    const fixture = TestBed.createComponent(PlayerComponent);
    fixture.componentInstance.index = 1;
    fixture.detectChanges();
    fixture.nativeElement.querySelector('button').click();
    expect(fixture.nativeElement.textContent).toBe('Green 3');
    expect(spy).toHaveBeenCalledOnceWith({ type: 'SCORE', points: 5 });
  });
});
